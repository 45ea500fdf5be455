% A clause that is left, and goals that are tried again within one.
size(N, small) :- N >= 0, N < 3.
size(N, large) :- N >= 3.
digit(1).
digit(4).
digit(6).
digit(7).
odd_large(N) :- digit(N), size(N, large), N mod 2 =:= 1.
first(N) :- digit(N), !.
%? size(5, S) @ 5 6
%? odd_large(N) @ 16
%? digit(N), size(N, small)
%? digit(N) @ 2 3
%? first(N), N > 1
%? catch((digit(N), throw(up)), up, true)
