{ Think of a number, press Run, and answer in the terminal. }
program Guess(input, output);

const
  Highest = 100;

type
  Reply = (tooLow, tooHigh, right);

var
  low, high, middle, tries: integer;
  answer: Reply;

function Ask(guess: integer): Reply;
var
  key: char;
begin
  repeat
    write('Is it ', guess:1, '? (y)es, (h)igher, (l)ower: ');
    readln(key)
  until key in ['y', 'h', 'l'];
  case key of
    'h': Ask := tooLow;
    'l': Ask := tooHigh;
    otherwise Ask := right
  end
end;

begin
  writeln('Think of a number from 1 to ', Highest:1, '.');
  low := 1;
  high := Highest;
  tries := 0;
  repeat
    middle := (low + high) div 2;
    answer := Ask(middle);
    tries := tries + 1;
    if answer = tooLow then low := middle + 1;
    if answer = tooHigh then high := middle - 1
  until (answer = right) or (low > high);
  if answer = right then
    writeln('Found it with guess number ', tries:1, '.')
  else
    writeln('No number fits those answers.')
end.
