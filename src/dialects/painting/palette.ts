/** The RGB of item `index` among `size` painted items. */
export type Palette = (index: number, size: number) => number;
