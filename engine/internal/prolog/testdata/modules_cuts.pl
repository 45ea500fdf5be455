:- assertz(m:n(1)), assertz(m:n(2)), assertz(k:n(7)).
first(X) :- m:(n(X), !).
first(3).
bare(1) :- m:!.
bare(2).
nested(X, Y) :- m:(k:(n(X), !), n(Y)).
nested(0, 0).
branch(X) :- m:( n(5) -> X = no ; n(X), ! ).
branch(3).
given(M, X) :- M:(n(X), !).
given(_, 3).
local(X) :- call(m:(n(X), !)).
local(3).
negated :- \+ ( member(X, [1, 2]), m:(n(_), !), X = 2 ).

%? findall(_X, first(_X), L) ¦ findall(_X, bare(_X), L) ¦ findall(_X, branch(_X), L) ¦ findall(_X, given(m, _X), L) ==> L = [1]
%? findall(_X-_Y, nested(_X, _Y), L) ==> L = [7-1,7-2]
%? findall(_X, local(_X), L) ==> L = [1,3]
%? negated ==> true
%? member(X, [a, b]), m:(n(Y), !) ==> X = a, Y = 1
%? findall(_X, (member(_X, [a, b]), m:(n(_), !)), L) ==> L = [a]
%? assertz((added(_X) :- m:(n(_X), !))), assertz(added(3)), findall(_Y, added(_Y), L) ==> L = [1]
%? _G = m:(_G, !), call((true, _G)) ==> raises error(type_error(acyclic_term,…
