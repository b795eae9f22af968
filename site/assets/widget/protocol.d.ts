// What passes between the widget and its frame. A cached widget.js may meet a newer frame, so only add to it.

type FrameRequest =
  | { method: "configure"; view: string; theme: string; readonly: boolean; hideMoney?: boolean; lang?: string }
  | { method: "load"; bytes?: ArrayBuffer; failure?: string; autorun?: boolean }
  | { method: "optimize" | "risk" | "frontier"; options: string }
  | { method: "stop" };

type FrameMessage =
  | { type: "reply"; id: number; value?: unknown; error?: string }
  | { type: "event"; name: string; detail: unknown }
  | { type: "height"; pixels: number }
  | { type: "failed"; cause: string };

/** Written in by the build. */
declare const maxFileBytes: number;
