// The hull of a barge, as the breadths of its stations.

import { divide, odd, type Protected, sqr, withDiscriminants } from "epc/runtime";

/** Station 0 is amidships. */
export type Breadths = Float64Array & { readonly reach: number }; // array [-reach..reach] of real

export function newBreadths(reach: number): Breadths {
  return withDiscriminants(new Float64Array(reach + reach + 1), { reach });
}

export type HullForm = Breadths | null;

export class Water {
  density = 1.025; // tonnes per cubic metre

  assign(from: Water): this {
    this.density = from.density;
    return this;
  }

  clone(): Water {
    return new Water().assign(this);
  }
}

/** The breadth falls along a parabola, to half the beam at each end. */
export function NewHull(reach: number, beam: number): HullForm {
  const form: HullForm = newBreadths(reach);
  for (let station = 0 - reach; station <= reach; station++) {
    form[station + form.reach] = beam * (1 - sqr(divide(station, reach)) / 2);
  }
  return form;
}

/** By Simpson's rule. */
export function WaterplaneArea(form: Protected<Breadths>, spacing: number): number {
  let sum = form[-form.reach + form.reach] + form[form.reach + form.reach];
  for (let station = 1 - form.reach; station <= form.reach - 1; station++) {
    if (odd(station + form.reach)) sum += 4 * form[station + form.reach];
    else sum += 2 * form[station + form.reach];
  }
  return (sum * spacing) / 3;
}

/** The sides are upright, so the waterplane is the same at any depth. */
export function Draught(
  form: Protected<Breadths>,
  spacing: number,
  tonnes: number,
  sea: Water,
): number {
  return divide(divide(tonnes, sea.density), WaterplaneArea(form, spacing));
}

// epc replaces this file only while it is unedited. epc-checksum-1:5222d65d54e0fa7b
