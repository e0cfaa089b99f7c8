module rates;
export rates = (tax);
function tax(net: integer): integer;
end;
function percent: integer; external;
function tax; begin tax := net * percent div 100 end;
end.
