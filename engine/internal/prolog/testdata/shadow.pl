% Textbooks define these, and the library must go on using its own.
early(L) :- sort([b, a], L).
:- early(_).
sort(List, mine(List)).
once(_) :- write(mine).
findall(_, _, mine).
copy_term(_, mine).
%? early(L), once(fail), findall(a, fail, M), copy_term(a, C), setof(_X, member(_X, [b, a]), S) ==> «mine» ; L = mine([b,a]), M = mine, C = mine, S = [a,b]
