import { arrivalCostOf } from "../../src/model/instance.js";
import type { Network } from "../network/network.js";
import { isSameCall, type Call } from "../network/schedule.js";
import { Basis, NONE, ROOT } from "./basis.js";

/** A call that is to go stays in the tree, at a cost that drives its cargo off, until the change is kept. */
const OPEN = 0;
const GOING = 1;
const GONE = 2;

/**
 * The best manifests for a set of calls: a transportation problem from commodities to calls, solved by the network
 * simplex method. Calls may come and go. Each solve starts from the last, and a change can be undone.
 * An arc to the root is cargo left behind, and one from the root is room to spare.
 */
export class Transportation {
  /** The arcs priced and nodes updated so far: a measure of work that is the same on every machine. */
  visits = 0;
  readonly basis: Basis;
  /** Commodities are the nodes from 1 to this, and calls come after. */
  private readonly sources: number;
  private readonly calls: Call[] = [];
  private readonly states: Int8Array;
  private readonly laneNodes: number[][];
  private readonly spareNodes: number[] = [];
  private added: number[] = [];
  private removed: number[] = [];
  /** The nodes that may have an arc worth bringing in. */
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;
  private readonly changed: Int32Array;
  private tolerance = 0;

  /** `penalties`, by commodity, are the costs of leaving a unit behind. There is room for `mostCalls` at a time. */
  constructor(
    private readonly network: Network,
    private readonly penalties: Float64Array,
    mostCalls: number,
  ) {
    const sources = (this.sources = network.commodities.length);
    const size = 1 + sources + mostCalls;
    this.basis = new Basis(sources, size);
    this.states = new Int8Array(size);
    this.isQueued = new Uint8Array(size);
    this.changed = new Int32Array(size);
    this.laneNodes = network.lanes.map(() => []);
    for (let node = size - 1; node > sources; node--) this.spareNodes.push(node);
    network.commodities.forEach(({ amount }, index) => this.basis.attach(1 + index, ROOT, amount, 0));
    this.repenalize();
  }

  get room(): number {
    return this.spareNodes.length;
  }

  /** To be called when the penalties have changed. */
  repenalize(): void {
    const { basis, penalties } = this;
    this.tolerance = 1e-9 + 1e-14 * penalties.reduce((most, penalty) => Math.max(most, penalty), 0);
    for (let node = basis.firstChild[ROOT]; node !== NONE; node = basis.nextSibling[node]) {
      if (node <= this.sources) basis.cost[node] = penalties[node - 1];
      this.update(node);
    }
    for (let node = 1; node <= this.sources; node++) this.enqueue(node);
  }

  /** Returns the call's node. */
  add(call: Call): number {
    const revived = this.nodeOf(call, GOING);
    if (revived !== NONE) {
      this.states[revived] = OPEN;
      return revived;
    }
    const node = this.spareNodes.pop();
    if (node === undefined)
      throw new Error("the manifests have no room for a call, which is a fault in sealift.");
    this.calls[node] = call;
    this.states[node] = OPEN;
    this.laneNodes[call.service.lane].push(node);
    this.added.push(node);
    this.basis.firstChild[node] = NONE;
    this.basis.attach(node, ROOT, call.service.load, 0);
    this.update(node);
    return node;
  }

  /** Returns the call's node, whose cargo can be read until the next solve. */
  remove(call: Call): number {
    const node = this.nodeOf(call);
    this.states[node] = GOING;
    this.removed.push(node);
    return node;
  }

  /** Finds the best manifests, and returns their cost with the penalties. */
  solve(): number {
    const { basis, queue, isQueued, sources, states } = this;
    for (const node of this.removed) if (states[node] === GOING) this.driveOff(node);
    for (const node of queue) {
      while (node <= sources ? this.improveCommodity(node) : this.improveCall(node));
      isQueued[node] = 0;
    }
    queue.length = 0;
    let total = 0;
    for (let node = 1; node < basis.size; node++) total += basis.flow[node] * basis.cost[node];
    this.visits += basis.size;
    return total;
  }

  /** Keeps the changes that the last solve took in. */
  keep(): void {
    for (const node of this.removed) {
      if (this.states[node] !== GONE) continue;
      this.basis.detach(node);
      this.release(node);
    }
    this.added = [];
    this.removed = [];
    this.basis.save();
  }

  /** Goes back to what was last kept. */
  undo(): void {
    for (const node of this.removed) this.states[node] = OPEN;
    for (const node of this.added) this.release(node);
    for (const node of this.queue.splice(0)) this.isQueued[node] = 0;
    this.added = [];
    this.removed = [];
    this.basis.restore();
  }

  private nodeOf(call: Call, state = OPEN): number {
    for (const node of this.laneNodes[call.service.lane]) {
      if (this.states[node] === state && isSameCall(this.calls[node], call)) return node;
    }
    return NONE;
  }

  /** Tells of the cargo aboard a call's node or, for the root, of the cargo left behind. */
  forEachLoad(node: number, visit: (commodity: number, amount: number) => void): void {
    const { parent, firstChild, nextSibling, flow } = this.basis;
    const { cargoEpsilon } = this.network;
    if (parent[node] > ROOT && flow[node] > cargoEpsilon) visit(parent[node] - 1, flow[node]);
    for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
      if (child <= this.sources && flow[child] > cargoEpsilon) visit(child - 1, flow[child]);
    }
  }

  private release(node: number): void {
    const nodes = this.laneNodes[this.calls[node].service.lane];
    nodes.splice(nodes.indexOf(node), 1);
    this.states[node] = OPEN;
    this.spareNodes.push(node);
  }

  private driveOff(node: number): void {
    const { parent, firstChild, nextSibling, cost } = this.basis;
    const prohibitive = (source: number): number => this.penalties[source - 1] + 1;
    this.states[node] = GONE;
    if (parent[node] !== ROOT) cost[node] = prohibitive(parent[node]);
    for (let child = firstChild[node]; child !== NONE; child = nextSibling[child])
      cost[child] = prohibitive(child);
    this.update(node);
  }

  private enqueue(node: number): void {
    if (this.isQueued[node]) return;
    this.isQueued[node] = 1;
    this.queue.push(node);
  }

  private update(top: number): void {
    const count = this.basis.refresh(top, this.changed);
    for (let index = 0; index < count; index++) this.enqueue(this.changed[index]);
    this.visits += count;
  }

  /** The potentials below the end that moves all shift one way, so only one kind of node there can gain an arc. */
  private pivot(tail: number, head: number, cost: number): true {
    const { basis, changed, sources } = this;
    const moved = basis.pivot(tail, head, cost);
    const count = basis.refresh(moved, changed);
    for (let index = 0; index < count; index++) {
      if (changed[index] <= sources === moved > sources) this.enqueue(changed[index]);
    }
    this.visits += 20 + 2 * count;
    return true;
  }

  /** Brings in a commodity's best arc, if any saves something. */
  private improveCommodity(source: number): boolean {
    const { calls, states, network } = this;
    const { potential } = this.basis;
    const commodity = network.commodities[source - 1];
    let head = ROOT;
    let arcCost = this.penalties[source - 1];
    let least = arcCost;
    for (const lane of commodity.lanes) {
      const nodes = this.laneNodes[lane];
      this.visits += nodes.length;
      for (const node of nodes) {
        if (calls[node].day < commodity.readyDay || states[node] !== OPEN) continue;
        const cost = arrivalCostOf(commodity, network.lateWeight, calls[node].arrival);
        if (cost + potential[node] >= least) continue;
        least = cost + potential[node];
        arcCost = cost;
        head = node;
      }
    }
    return least < potential[source] - this.tolerance && this.pivot(source, head, arcCost);
  }

  private improveCall(node: number): boolean {
    const { commodities, lanes, lateWeight } = this.network;
    const { potential } = this.basis;
    const { service, day, arrival } = this.calls[node];
    let tail = ROOT;
    let arcCost = 0;
    let most = 0;
    if (this.states[node] === OPEN) {
      for (const index of lanes[service.lane].commodities) {
        if (commodities[index].readyDay > day) break;
        this.visits++;
        const cost = arrivalCostOf(commodities[index], lateWeight, arrival);
        if (potential[1 + index] - cost <= most) continue;
        most = potential[1 + index] - cost;
        arcCost = cost;
        tail = 1 + index;
      }
    }
    return most > potential[node] + this.tolerance && this.pivot(tail, node, arcCost);
  }
}
