% A program that counts on one namespace.
:- dynamic stock/1.
in_stock(X) :- stock(X).

:- module(store, [count/1]).
:- dynamic item/1.
count(N) :- findall(X, item(X), Xs), length(Xs, N).
subtract(A, B, C) :- C is A-B.
start :- assertz(level(0)).
level_is(N) :- level(N).
supply(X) :- assertz(stock(X)).
portray(secret) :- write(hidden).
term_expansion(twin(X), [left(X), right(X)]).
twin(1).
shop:greeting --> [hello].
long(X) :- call((item(X), !)).

:- module(till, []).
:- use_module(library(lists), [append/3 as joined]).
total(N) :- count(N).
difference(L) :- subtract([a, b], [a], L).
both(L) :- joined([a], [b], L).
loop(L) :- ( foreach(X, [1, 2]), foreach(Y, L) do subtract(X, 1, Y, _) ).
subtract(A, B, C, done) :- C is A-B.
:- block wait(-).
wait(X) :- write(X).

%? assertz(item(a)), assertz(item(b)), total(N), retract(item(b)), count(M), long(X) ==> N = 2, M = 1, X = a
%? subtract(5, 3, X), difference(L), both(B) ==> X = 2, L = [b], B = [a,b]
%? start, retract(level(_)), assertz(level(1)), level_is(N) ==> N = 1
%? supply(tea), in_stock(X) ==> X = tea
%? print(secret), left(X), phrase(greeting, L) ==> «hidden» ; X = 1, L = [hello]
%? current_predicate(subtract/3), clause(total(_), count(_)), user:total(N), _:total(N) ==> N = 1
%? listing(total) ==> «total(A) :-⏎    count(A).⏎⏎» ; true
%? loop(L), wait(X), write(first), X = 1 ==> «first1» ; L = [0,1], X = 1
%? assertz(count(1)) ==> raises error(permission_error(modify,static_procedure,count/1),…
