// The links that the game takes: those that `java.net.URI` reads, with a scheme of http or https.
import { show } from "../../model/error.js";

const URL_PARTS =
  /^https?:(?:\/\/(?=.)(?:(?:[^/?#[\]@]*@)?\[(?<address>[\da-f:.]+)(?:%[\w.]+)?\](?::(?<port>\d*))?|[^/?#[\]]*)(?:\/[^?#[\]]*)?(?:\?[^#]*)?|\/(?!\/)[^?#[\]]*(?:\?[^#]*)?|[^/#][^#]*)(?:#[^#]*)?$/i;

const IPV4_AT_END = /:(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)$/;
const IPV6_GROUPS = 8;

function isIpv6(address: string): boolean {
  // An IPv4 address may stand for the last two groups, and "::" for one or more groups of zeros.
  const halves = address.replace(IPV4_AT_END, ":0:0").split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  if (halves.length > 2 || !groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false;
  return halves.length === 2 ? groups.length < IPV6_GROUPS : groups.length === IPV6_GROUPS;
}

function isUrl(url: string): boolean {
  const parts = URL_PARTS.exec(url)?.groups;
  if (!parts) return false;
  // Java takes any other host and port as they are.
  const { address, port = "" } = parts;
  return address === undefined || (isIpv6(address) && Number(port) < 2 ** 31);
}

export function urlProblem(url: string): string | undefined {
  if (!/^https?:/i.test(url)) return `the link ${show(url)} is not http or https`;
  const forbidden = /[\p{Z}\p{Cc}"<>\\^`{|}]|%(?![\dA-Fa-f]{2})/u.exec(url);
  if (forbidden) return `the link ${show(url)} contains ${show(forbidden[0])}`;
  return isUrl(url) ? undefined : `the link ${show(url)} is not a URL`;
}
