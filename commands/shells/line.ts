import type { Resource } from "../../protocol/mod.ts";

/** The entry as commands see it. The interactive shell copies it to and from its editor. */
export interface SharedLine {
  text: string;
  /** In UTF-16 units. */
  cursor: number;
  /** Run it without waiting for Enter. */
  isAccepted: boolean;
}

export const LINE: Resource<SharedLine> = {
  open: () => ({ text: "", cursor: 0, isAccepted: false }),
};
