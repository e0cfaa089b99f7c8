/** The syntax of classes and objects. A dialect that extends this layer lists the kinds that it has. */
import type { DialectDefinition } from "../../language/definition.js";
import { common } from "../common/index.js";
import { builders } from "./builders.js";

export const objects: DialectDefinition = {
  title: "Pascal with objects",
  parent: common,
  builders,
  forms: {
    ClassType: [{ feature: "classes", isWrapper: true }],
    DeferredClass: [{ feature: "classes" }],
    ViewType: [{ feature: "class views", isWrapper: true }],
    ObjectType: [{ feature: "objects", isWrapper: true }],
    IS: [{ feature: "operator 'is'" }],
    AS: [{ feature: "operator 'as'" }],
  },
};
