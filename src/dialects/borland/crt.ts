/** The Crt unit. */
import type { BuiltInModule } from "../../language/definition.js";

export const crt: BuiltInModule = {
  module: "borland/crt",
  heading: `module Crt external; export Crt = all;
    const
      BW40 = 0; CO40 = 1; BW80 = 2; CO80 = 3; Mono = 7; Font8x8 = 256; C40 = 1; C80 = 3;
      Black = 0; Blue = 1; Green = 2; Cyan = 3; Red = 4; Magenta = 5; Brown = 6; LightGray = 7;
      DarkGray = 8; LightBlue = 9; LightGreen = 10; LightCyan = 11; LightRed = 12;
      LightMagenta = 13; Yellow = 14; White = 15; Blink = 128;
    var
      CheckBreak, CheckEOF, CheckSnow, DirectVideo: Boolean;
      LastMode, WindMin, WindMax: word;
      TextAttr: byte;
    procedure AssignCrt(var f: text);
    function KeyPressed: Boolean;
    function ReadKey: char;
    procedure TextMode(mode: word);
    procedure Window(left, top, right, bottom: byte);
    procedure GotoXY(x, y: byte);
    function WhereX: byte;
    function WhereY: byte;
    procedure ClrScr;
    procedure ClrEol;
    procedure InsLine;
    procedure DelLine;
    procedure TextColor(color: byte);
    procedure TextBackground(color: byte);
    procedure LowVideo;
    procedure HighVideo;
    procedure NormVideo;
    procedure Delay(milliseconds: word);
    procedure Sound(hertz: word);
    procedure NoSound;
    end.`,
};
