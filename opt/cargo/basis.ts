export const ROOT = 0;
export const NONE = -1;

/** What a pivot would do. The arc above `leaving` empties first, when `amount` has gone round the cycle. */
export interface Cycle {
  apex: number;
  leaving: number;
  leavesTailSide: boolean;
  amount: number;
}

/**
 * A basis of the network simplex method for a transportation problem: a spanning tree, in which each node holds the
 * arc to its parent. Nodes 1 to `sources` send, along arcs that point up the tree. The rest receive, along arcs that
 * point down. The root does both. The tree is kept strongly feasible, so that pivots cannot cycle.
 */
export class Basis {
  readonly parent: Int32Array;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  readonly flow: Float64Array;
  readonly cost: Float64Array;
  /** The dual values: an arc in the tree costs its tail's less its head's. */
  readonly potential: Float64Array;
  private readonly previousSibling: Int32Array;
  private readonly depth: Int32Array;
  private readonly links: Int32Array;
  private readonly values: Float64Array;
  private readonly saved: { links: Int32Array; values: Float64Array };

  constructor(
    private readonly sources: number,
    readonly size: number,
  ) {
    const links = (this.links = new Int32Array(5 * size).fill(NONE));
    const values = (this.values = new Float64Array(3 * size));
    [this.parent, this.firstChild, this.nextSibling, this.previousSibling, this.depth] = [0, 1, 2, 3, 4].map(
      (part) => links.subarray(part * size, (part + 1) * size),
    );
    [this.flow, this.cost, this.potential] = [0, 1, 2].map((part) =>
      values.subarray(part * size, (part + 1) * size),
    );
    this.depth[ROOT] = 0;
    this.saved = { links: links.slice(), values: values.slice() };
  }

  save(): void {
    this.saved.links.set(this.links);
    this.saved.values.set(this.values);
  }

  restore(): void {
    this.links.set(this.saved.links);
    this.values.set(this.saved.values);
  }

  /** Hangs a node, with all below it, from a parent. It then needs `refresh`. */
  attach(node: number, parent: number, flow: number, cost: number): void {
    const { firstChild, nextSibling, previousSibling } = this;
    this.parent[node] = parent;
    this.flow[node] = flow;
    this.cost[node] = cost;
    previousSibling[node] = NONE;
    nextSibling[node] = firstChild[parent];
    if (firstChild[parent] !== NONE) previousSibling[firstChild[parent]] = node;
    firstChild[parent] = node;
  }

  detach(node: number): void {
    const { nextSibling, previousSibling } = this;
    if (previousSibling[node] === NONE) this.firstChild[this.parent[node]] = nextSibling[node];
    else nextSibling[previousSibling[node]] = nextSibling[node];
    if (nextSibling[node] !== NONE) previousSibling[nextSibling[node]] = previousSibling[node];
    this.flow[node] = 0;
  }

  /** Works out the potentials of a node and all below it. Lists those nodes in `changed`, and returns their number. */
  refresh(top: number, changed: Int32Array): number {
    const { parent, firstChild, nextSibling, depth, cost, potential, sources } = this;
    let count = 0;
    changed[count++] = top;
    for (let index = 0; index < count; index++) {
      const node = changed[index];
      depth[node] = depth[parent[node]] + 1;
      potential[node] = potential[parent[node]] + (node <= sources ? cost[node] : -cost[node]);
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) changed[count++] = child;
    }
    return count;
  }

  /** The cycle that an arc closes. Flow falls on the sources' arcs above its tail, and the receivers' above its head. */
  cycleOf(tail: number, head: number): Cycle {
    const { parent, depth, flow, sources } = this;
    let tailLeaving = NONE;
    let headLeaving = NONE;
    let tailAmount = Infinity;
    let headAmount = Infinity;
    while (tail !== head) {
      if (depth[tail] >= depth[head]) {
        if (tail <= sources && flow[tail] < tailAmount) tailAmount = flow[(tailLeaving = tail)];
        tail = parent[tail];
      } else {
        if (head > sources && flow[head] <= headAmount) headAmount = flow[(headLeaving = head)];
        head = parent[head];
      }
    }
    const leavesTailSide = tailAmount < headAmount;
    return {
      apex: tail,
      leaving: leavesTailSide ? tailLeaving : headLeaving,
      leavesTailSide,
      amount: Math.min(tailAmount, headAmount),
    };
  }

  /** Brings an arc into the tree. Returns the one of its ends that has moved, which then needs `refresh`. */
  pivot(tail: number, head: number, arcCost: number): number {
    const { parent, flow, cost, sources } = this;
    const { apex, leaving, leavesTailSide, amount } = this.cycleOf(tail, head);
    for (let node = tail; node !== apex; node = parent[node])
      flow[node] += node <= sources ? -amount : amount;
    for (let node = head; node !== apex; node = parent[node])
      flow[node] += node <= sources ? amount : -amount;

    // The path from that end up to the leaving arc is turned upside down.
    const moved = leavesTailSide ? tail : head;
    let above = leavesTailSide ? head : tail;
    for (let node = moved, newFlow = amount, newCost = arcCost; above !== leaving;) {
      const oldParent = parent[node];
      const oldFlow = flow[node];
      const oldCost = cost[node];
      this.detach(node);
      this.attach(node, above, newFlow, newCost);
      above = node;
      node = oldParent;
      newFlow = oldFlow;
      newCost = oldCost;
    }
    return moved;
  }
}
