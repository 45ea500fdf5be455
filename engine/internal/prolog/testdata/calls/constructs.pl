digit(1).
digit(4).
digit(6).
%? findall(N, (digit(N), N > 2), Ns) @ 9
%? findall(N, (between(1, 9, N), N > 2), Ns), Ns = [F|_]
%? aggregate_all(count, digit(_), C)
%? forall(digit(N), N < 5)
%? \+ digit(2), \+ digit(4) @ 2 4
