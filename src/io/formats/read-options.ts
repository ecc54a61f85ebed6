/** What a reader tells its caller along the way. */
export interface ReadOptions {
  /** Called for a value that is allowed but implausible, and for anything assumed or left out. */
  onWarning?: (message: string) => void;
  /** Called with the path of each file read, fleet tables included. */
  onRead?: (path: string) => void;
}
