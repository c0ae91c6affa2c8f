// Seeded random choices, so that any case of a long run can be reproduced.
import { createHash } from "node:crypto";

export class Random {
  draws = 0;

  constructor(...seed) {
    this.seed = seed.join(" ");
  }

  fraction() {
    return (
      createHash("sha256")
        .update(`${this.seed} ${this.draws++}`)
        .digest()
        .readUInt32BE() /
      2 ** 32
    );
  }

  chance(share) {
    return this.fraction() < share;
  }

  below(limit) {
    return Math.floor(this.fraction() * limit);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Picks an item from pairs of a weight and an item. */
  weighted(pairs) {
    let rest = this.fraction() * pairs.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, item] of pairs) {
      rest -= weight;
      if (rest < 0) return item;
    }
    return undefined;
  }
}
