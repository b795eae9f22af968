/** Types of <crewflow-widget>, which widget.js defines. This file declares globals; include it in your tsconfig. */

/** Settings of a search, named as on the command line. */
interface CrewflowOptions {
  /** Default "auto". */
  algorithm?: "auto" | "exact" | "sa-sa" | "sa-gs" | "exhaustive" | "random";
  /** Default "flexible". The paper's four algorithms always use "earliest". */
  timing?: "flexible" | "earliest";
  /** Seconds, or text with a unit, such as "500ms". */
  time?: number | string;
  /** The most plans to try. With no `time`, the same seed and workers then give the same plan everywhere. */
  evaluations?: number;
  /** Default 1. */
  seed?: number;
  /** Default: as many as suit the device. */
  workers?: number;
}

/** Units, trades and modes count from 1, and days from 0. */
interface CrewflowWork {
  unit: number;
  trade: number;
  mode: number;
  start: number;
  finish: number;
  critical: boolean;
}

/** The "plan" field of a project file. */
interface CrewflowPlan {
  order: number[];
  modes: number[][];
  arrivals?: number[];
}

/** The object that `crewflow optimize --json` prints. */
interface CrewflowResult {
  profit: number;
  duration: number;
  latePenalty: number;
  idlePenalty: number;
  interest: number;
  peakDebt: number;
  /** The balance at the end of each period. */
  balances: number[];
  /** Whether the plan keeps the credit limit. */
  feasible: boolean;
  breakdown: {
    income: number;
    directCost: number;
    indirectCost: number;
    latePenalty: number;
    idlePenalty: number;
    discounting: number;
    interest: number;
  };
  plan: CrewflowPlan;
  works: CrewflowWork[];
  /** "optimal" only when proven. */
  status: "optimal" | "feasible" | "infeasible";
  /** When known, a profit that no plan exceeds. */
  bound?: number;
  evaluations: number;
  seconds: number;
  seed: number;
}

/** A running search and its best plan so far. */
interface CrewflowProgress {
  profit: number;
  duration: number;
  feasible: boolean;
  evaluations: number;
  seconds: number;
  /** The part of the budget used, from 0 to 1. */
  fraction: number;
}

interface CrewflowWidgetEventMap {
  progress: CustomEvent<CrewflowProgress>;
  result: CustomEvent<CrewflowResult>;
  error: CustomEvent<{ message: string }>;
}

/** The methods can be called before the widget has loaded, and take effect in the order of the calls. */
interface CrewflowWidgetMethods {
  /** Opens a project file, given as its object, its text or its bytes. A bad one rejects, and the open project stays. */
  load(project: object | string | Blob | ArrayBuffer | ArrayBufferView): Promise<void>;
  /** Searches for the best plan. A search that is stopped, or overtaken by another call, resolves with its best so far. */
  optimize(options?: CrewflowOptions): Promise<CrewflowResult>;
  /** Ends the running search, if there is one. */
  stop(): void;
}

/** The properties mirror the attributes. */
interface CrewflowWidgetElement extends HTMLElement, CrewflowWidgetMethods {
  /** The address of a project file, relative to the host page. */
  src: string;
  view: "" | "flowline" | "gantt" | "gantt-by-trade" | "cash-flow" | "convergence";
  /** Empty follows the device. */
  theme: "" | "light" | "dark";
  /** Hides Optimise; the methods still work. */
  readonly: boolean;
  /** The attribute hide-money: shows no amount, and no link to the full page. The methods still return them. */
  hideMoney: boolean;
  /** "en", "de", "es" or "pl", with or without a region. Anything else follows the browser. */
  lang: string;
  /** Optimises each project once it has loaded. */
  autorun: boolean;

  addEventListener<K extends keyof CrewflowWidgetEventMap>(type: K, listener: (this: CrewflowWidgetElement, event: CrewflowWidgetEventMap[K]) => void, options?: boolean | AddEventListenerOptions): void;
  addEventListener<K extends keyof HTMLElementEventMap>(type: K, listener: (this: HTMLElement, event: HTMLElementEventMap[K]) => void, options?: boolean | AddEventListenerOptions): void;
  addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
  removeEventListener<K extends keyof CrewflowWidgetEventMap>(type: K, listener: (this: CrewflowWidgetElement, event: CrewflowWidgetEventMap[K]) => void, options?: boolean | EventListenerOptions): void;
  removeEventListener<K extends keyof HTMLElementEventMap>(type: K, listener: (this: HTMLElement, event: HTMLElementEventMap[K]) => void, options?: boolean | EventListenerOptions): void;
  removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface HTMLElementTagNameMap {
  "crewflow-widget": CrewflowWidgetElement;
}
