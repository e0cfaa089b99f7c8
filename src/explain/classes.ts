/** E27xx: classes, objects and exceptions. */
import { type Explanations, program } from "./explanation.js";

const options = { dialect: "prospero" } as const;
const shape = "type Shape = class\n  procedure Draw\nend;\nprocedure Shape.Draw; begin end;";

export const classes: Explanations = {
  E1016: {
    text: "A statement that starts with a variable is an assignment, or the call of one of its methods.",
    example: program("var row: array [1..3] of integer;", "row[1]«| := 0»"),
    options,
  },
  E2701: {
    text: "Classes and object types are defined in a program or module, and not in a routine.",
    example: program(
      "«|type Shape = class end;»\nprocedure run;\n«type Shape = class end;|»\nbegin end;",
    ),
    options,
  },
  E2702: {
    text: "A class has at most one ancestor that is no property class, and a property class has none. An ancestor is defined in full before its descendants.",
    example: program(
      "type\n  Part = class end;\n  Named = «|property »class end;\n  Beam = class(Part, Named) end;",
    ),
    options,
  },
  E2703: {
    text: "Two ancestors may bring members of one name only if both have it from the same class. If both override that method, the descendant must override it too.",
    example: program(
      "type\n  Part = class id: integer end;\n  Named = property class «id|tag»: char end;\n  Beam = class(Part, Named) end;",
    ),
    options,
  },
  E2704: {
    text: "A method that replaces a virtual one says so: with 'override' in a class, and with 'virtual' in an object type. Only an inherited virtual method can be overridden.",
    example: program(
      `${shape}\ntype Circle = class(Shape)\n  procedure Draw«|; override»\nend;\nprocedure Circle.Draw; begin end;`,
    ),
    options,
  },
  E2705: {
    text: "'class .. end' lets classes refer to each other. The full definition follows in the same type part.",
    example: program(
      "type\n  Owner = class .. end;\n  Pet = class keeper: Owner end;\n«|  Owner = class first: Pet end;»",
    ),
    options,
  },
  E2706: {
    text: "A view lists some of the members of its class, each as the class defines it.",
    example: program(
      "type\n  Account = class balance, pin: integer end;\n  Statement = view of Account balance: «real|integer» end;",
    ),
    options,
  },
  E2707: {
    text: "Each method that a class defines, and that is not abstract, gets one block, in the program or module of that class.",
    example: program(
      "type Shape = class\n«|  procedure Draw»\nend;\nprocedure Shape.Draw; begin end;",
    ),
    options,
  },
  E2708: {
    text: "No object is made of an abstract class, a property class, or a class with an abstract method. 'inherited' cannot run an abstract method.",
    example: program("type Shape = «abstract |»class end;\nvar s: Shape;", "s := Shape.Create"),
    options,
  },
  E2709: {
    text: "A method is called on an object. Only a constructor is called through its class, and 'inherited' stands only in a method. What is private is known in its own unit alone.",
    example: program(`${shape}\nvar s: Shape;`, "s := Shape.Create;\n«Shape|s».Draw"),
    options,
  },
  E2710: {
    text: "'is' and coercion need a class that the object could have: an ancestor or a descendant of its declared class, or a property class.",
    example: program(
      "type\n  Shape = class end;\n  Circle = class«|(Shape)» end;\nvar s: Shape;",
      "writeln(s is Circle)",
    ),
    options,
  },
  E2711: {
    text: "The statements after 'finally' may run while an exception is on its way, so they must run to their end.",
    example: program("", "try\n  writeln\nfinally\n  writeln«; exit|»\nend"),
    options,
  },
};
