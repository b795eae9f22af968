/** Types of <crewflow-widget>, which widget.js defines. This file declares globals; include it in your tsconfig. */

/** Settings of a search, named as on the command line. */
interface CrewflowSearchOptions {
  /** Default "free" for a fixed-price project of version 2 under "auto", and otherwise "flexible". */
  timing?: "flexible" | "earliest" | "free";
  /** Leaves the order of the units as it is. */
  keepOrder?: boolean;
  /** Seconds, or text with a unit, such as "500ms". */
  time?: number | string;
  /** The most plans to try. With no `time`, the same seed and workers then give the same plan everywhere. */
  evaluations?: number;
  /** Default 1. */
  seed?: number;
  /** Default: as many as suit the device. */
  workers?: number;
}

interface CrewflowOptions extends CrewflowSearchOptions {
  /** Default "auto". The paper's four algorithms always use "earliest" timing. */
  algorithm?: "auto" | "exact" | "sa-sa" | "sa-gs" | "exhaustive" | "random";
  /** Default "profit"; "expected" seeks the highest mean profit under the project's risk. */
  objective?: "profit" | "expected";
  /** Keeps only the changes from the starting plan that each earn more than this. */
  minGain?: number;
}

interface CrewflowFrontierOptions extends CrewflowSearchOptions {
  /** Default "duration". */
  against?: "duration" | "peak-debt";
}

interface CrewflowRiskOptions {
  /** Default 2000. With `seed` it fixes the figures. */
  runs?: number;
  /** Default 1. */
  seed?: number;
  workers?: number;
}

/** Units, trades, modes and crews count from 1, and days from 0. */
interface CrewflowWork {
  unit: number;
  trade: number;
  mode: number;
  crew: number;
  start: number;
  finish: number;
  critical: boolean;
}

/** The "plan" field of a project file. */
interface CrewflowPlan {
  order: number[];
  modes: number[][];
  arrivals?: number[];
  crews?: number[];
}

/** The object that `crewflow evaluate --json` prints. */
interface CrewflowFigures {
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
    /** The sums paid on dates, if there are any. */
    payments?: number;
  };
  plan: CrewflowPlan;
  works: CrewflowWork[];
  /** In file order, if there are any. */
  siteWorks?: { start: number; finish: number }[];
  /** The day on which each unit for sale is paid for, in the order of the buyers. */
  sales?: { unit: number; day: number }[];
}

interface CrewflowSearch {
  /** "optimal" only when proven. */
  status: "optimal" | "feasible" | "infeasible";
  timing: "flexible" | "earliest" | "free";
  evaluations: number;
  seconds: number;
  seed: number;
}

/** The object that `crewflow optimize --json` prints. */
interface CrewflowResult extends CrewflowFigures, CrewflowSearch {
  /** Whether the status is proven, which "infeasible" can be too. */
  proven: boolean;
  /** When known, a profit that no plan exceeds. */
  bound?: number;
  /** With the objective "expected": from runs that the search has not seen. */
  risk?: CrewflowRisk;
}

/** The object that `crewflow frontier --json` prints. */
interface CrewflowFrontier extends CrewflowSearch {
  against: "duration" | "peak-debt";
  /** By rising duration or peak debt, each with more profit than the one before. */
  points: CrewflowFigures[];
}

/** One figure over all runs. A tenth of them lie below `p10`. */
type CrewflowSpread = Record<"mean" | "sd" | "p10" | "p20" | "p50" | "p80" | "p90", number>;

/** The object that `crewflow risk --json` prints. */
interface CrewflowRisk {
  runs: number;
  seed: number;
  profit: CrewflowSpread;
  duration: CrewflowSpread;
  peakDebt: CrewflowSpread;
  lossPercent: number;
  overLimitPercent: number;
  units: { unit: number; onTimePercent: number; finish: CrewflowSpread }[];
  /** What each trade's uncertainty takes from the mean profit, the dearest first. */
  trades: { trade: number; cost: number; standardError: number }[];
  /** Present when nothing has a spread. */
  warning?: string;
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
  /** Runs the plan on show many times. Stopped, it resolves with the runs so far, or rejects if there are none. */
  risk(options?: CrewflowRiskOptions): Promise<CrewflowRisk>;
  /** Searches for the best profit at each duration or peak debt. The plan on show stays. */
  frontier(options?: CrewflowFrontierOptions): Promise<CrewflowFrontier>;
  /** Ends the running search, if there is one. */
  stop(): void;
}

/** The properties mirror the attributes. */
interface CrewflowWidgetElement extends HTMLElement, CrewflowWidgetMethods {
  /** The address of a project file, relative to the host page. */
  src: string;
  view:
    | "" | "flowline" | "takt" | "resources" | "totals" | "gantt" | "gantt-by-trade" | "cash-flow" | "convergence"
    | "look-ahead" | "cost-value" | "risk" | "frontier";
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
