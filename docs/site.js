// TypeDoc writes a navigation link as it is on every page, so a relative one needs the way back to the root.
for (const link of document.querySelectorAll('a[href="playground/index.html"]')) {
  link.href = `${document.documentElement.dataset.base}playground/index.html`;
}
