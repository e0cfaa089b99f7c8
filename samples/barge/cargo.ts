// What a barge carries.

import { emptySet, type PascalSet, setOf } from "epc/runtime";
import { propertyClass } from "epc/runtime/dialects/objects/classes";
import { Exception, raised, Root } from "epc/runtime/dialects/prospero/classes";

export type Title = string; // string(12)

export declare const enum Hazard { flammable, corrosive }
export const flammable = 0 as Hazard;
export const corrosive = 1 as Hazard;

export type Hazards = PascalSet<Hazard>; // set of Hazard

export class EOverfilled extends Exception {}

export interface Dangerous {
  Risks(): Hazards;
}

export const Dangerous = propertyClass<Dangerous>("Dangerous");

export abstract class Load extends Root {
  name: Title = "";

  abstract Tonnes(): number;

  override assign(from: Load): this {
    this.name = from.name;
    return this;
  }
}

export class Crate extends Load {
  mass = 0;

  Create(aName: Title, aMass: number): this {
    this.name = aName;
    this.mass = aMass;
    return this;
  }

  override Tonnes(): number {
    return this.mass;
  }

  override assign(from: Crate): this {
    super.assign(from);
    this.mass = from.mass;
    return this;
  }
}

export class Tank extends Load implements Dangerous {
  capacity = 0; // cubic metres
  content: number = 0;

  Create(aName: Title, aCapacity: number): this {
    this.name = aName;
    this.capacity = aCapacity;
    return this;
  }

  Fill(volume: number): void {
    if (this.content + volume > this.capacity) {
      throw raised(new EOverfilled().Create(this.name + " would overflow"));
    }
    this.content += volume;
  }

  override Tonnes(): number {
    return this.content * oilDensity;
  }

  Risks(): Hazards {
    if (this.content > 0) return setOf(flammable);
    else return emptySet;
  }

  override assign(from: Tank): this {
    super.assign(from);
    this.capacity = from.capacity;
    this.content = from.content;
    return this;
  }

  static propertyClasses(): object[] {
    return [Dangerous];
  }
}

const oilDensity = 0.85;

// epc replaces this file only while it is unedited. epc-checksum-1:4dde0c9f834abfed
