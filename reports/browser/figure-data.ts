/** What each figure embeds for the page's scripts. They are inlined one by one, so they share types only. */
export interface FigureData {
  name: string;
  /** The header, then the values. */
  rows: (string | number | null)[][];
  /** Hover texts, their lines apart by line feeds. */
  tips: string[];
  /** For each of the figure's SVGs in turn, the boxes that have a hover text. */
  hotspots: [x: number, y: number, width: number, height: number, tip: number][][];
}
