% A program's own definitions replace the library's, and the library goes on using its own.
append(_, _, mine).
member(mine, _).
length(_, mine).
not(_) :- write(mine).
either(a, b, c).

%? append([], [], X), member(Y, [a]), length([], Z) ==> X = mine, Y = mine, Z = mine
%? not(true) ==> «mine» ; true
%? maplist(append([]), [[]], L) ==> L = [mine]
%? append([[1], [2]], L), union([1], [2], U), nth0(1, N, x, [a]) ==> L = [1,2], U = [1,2], N = [a,x]
%? bagof(_X, between(1, 2, _X), L), call((fail ; either(A, _, _))) ==> L = [1,2], A = a
%? last([a], X), assertz(last(own, clause)), last(Y, Z) ==> X = a, Y = own, Z = clause
