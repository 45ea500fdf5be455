% Right programs for the mutation test. Each is a paragraph: its query, and then one clause a line.

%? rev([a,b,c,d], R)
rev([], []).
rev([H|T], R) :- rev(T, S), app(S, [H], R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).

%? qsort([3,1,4,1,5,2], S)
qsort([], []).
qsort([P|T], S) :- split(T, P, L, G), qsort(L, SL), qsort(G, SG), append(SL, [P|SG], S).
split([], _, [], []).
split([X|T], P, [X|L], G) :- X =< P, split(T, P, L, G).
split([X|T], P, L, [X|G]) :- X > P, split(T, P, L, G).

%? perm([1,2,3], P)
perm([], []).
perm(L, [X|P]) :- pick(X, L, R), perm(R, P).
pick(X, [X|T], T).
pick(X, [H|T], [H|R]) :- pick(X, T, R).

%? encode([a,a,b,c,c,c], E)
encode([], []).
encode([X|T], [N-X|E]) :- run(X, T, 1, N, R), encode(R, E).
run(X, [X|T], K, N, R) :- !, J is K + 1, run(X, T, J, N, R).
run(_, R, N, N, R).

%? flat([a,[b,[c,d]],[],e], F)
flat(T, F) :- flat(T, [], F).
flat([], A, A) :- !.
flat([H|T], A, F) :- !, flat(T, A, B), flat(H, B, F).
flat(X, A, [X|A]).

%? sorted([4,2,6,1,3], L)
sorted(Xs, L) :- build(Xs, nil, T), walk(T, L).
build([], T, T).
build([X|Xs], T, V) :- put(X, T, U), build(Xs, U, V).
put(X, nil, t(nil,X,nil)).
put(X, t(L,Y,R), t(M,Y,R)) :- X < Y, put(X, L, M).
put(X, t(L,Y,R), t(L,Y,M)) :- X >= Y, put(X, R, M).
walk(nil, []).
walk(t(L,X,R), W) :- walk(L, A), walk(R, B), append(A, [X|B], W).

%? shape(t(t(nil,a,t(nil,b,nil)),c,nil), M, D)
shape(T, M, D) :- mirror(T, M), depth(M, D).
mirror(nil, nil).
mirror(t(L,X,R), t(B,X,A)) :- mirror(L, A), mirror(R, B).
depth(nil, 0).
depth(t(L,_,R), D) :- depth(L, A), depth(R, B), bigger(A, B, C), D is C + 1.
bigger(A, B, A) :- A >= B, !.
bigger(_, B, B).

%? choose(5, 2, C)
choose(N, K, C) :- fact(N, A), fact(K, B), J is N - K, fact(J, D), C is A // (B * D).
fact(0, 1).
fact(N, F) :- N > 0, M is N - 1, fact(M, G), F is N * G.

%? lcm(12, 18, L)
lcm(A, B, L) :- gcd(A, B, G), L is A * B // G.
gcd(A, 0, A) :- !.
gcd(A, B, G) :- R is A mod B, gcd(B, R, G).

%? power(s(s(0)), s(s(0)), P)
power(_, 0, s(0)).
power(X, s(N), P) :- power(X, N, Q), times(X, Q, P).
times(0, _, 0).
times(s(X), Y, Z) :- times(X, Y, W), add(W, Y, Z).
add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).

%? cousin(X, Y)
cousin(X, Y) :- parent(P, X), sibling(P, Q), parent(Q, Y).
sibling(X, Y) :- parent(P, X), parent(P, Y), X \== Y.
parent(ann, bob).
parent(ann, cy).
parent(bob, di).
parent(cy, ed).
parent(cy, flo).

%? route(a, e, P)
route(A, B, P) :- go(A, B, [A], Q), reverse(Q, P).
go(A, A, P, P).
go(A, B, V, P) :- edge(A, C), \+ seen(C, V), go(C, B, [C|V], P).
seen(X, [X|_]).
seen(X, [_|T]) :- seen(X, T).
edge(a, b).
edge(b, c).
edge(c, a).
edge(b, e).
edge(c, e).

%? grades([95,70,40,50], G)
grades([], []).
grades([M|Ms], [G|Gs]) :- grade(M, G), grades(Ms, Gs).
grade(M, top) :- above(M, 90), !.
grade(M, pass) :- above(M, 50), !.
grade(_, low).
above(M, N) :- M >= N.

%? flies(X)
flies(X) :- bird(X), \+ odd(X).
odd(X) :- penguin(X).
odd(X) :- hurt(X), \+ healed(X).
bird(robin).
bird(wren).
bird(crow).
bird(X) :- penguin(X).
penguin(pingu).
hurt(wren).
hurt(crow).
healed(crow).

%? primes(12, P)
primes(N, P) :- findall(X, (range(2, N, X), prime(X)), P).
prime(X) :- Y is X - 1, \+ (range(2, Y, D), divides(D, X)).
divides(D, X) :- X mod D =:= 0.
range(L, H, L) :- L =< H.
range(L, H, X) :- L < H, M is L + 1, range(M, H, X).

%? bill(Who, Sum)
bill(W, S) :- bagof(P, cost(W, P), Ps), total(Ps, S).
cost(W, P) :- bought(W, I), price(I, P).
total([], 0).
total([H|T], S) :- total(T, R), S is H + R.
bought(al, tea).
bought(al, bun).
bought(jo, tea).
price(tea, 2).
price(bun, 3).

%? ready(S)
ready(S) :- student(S), forall(needed(C), passed(S, C)).
passed(S, C) :- mark(S, C, M), M >= 50.
student(al).
student(jo).
needed(logic).
needed(maths).
mark(al, logic, 70).
mark(al, maths, 50).
mark(jo, logic, 49).
mark(jo, maths, 80).

%? phrase(sentence, S)
sentence --> subject(N), verb(N).
subject(N) --> [the], noun(N).
noun(one) --> [cat].
noun(many) --> [cats].
verb(one) --> [sleeps].
verb(many) --> [sleep].

%? phrase(sum(V), [2,plus,3,by,4,plus,1])
sum(V) --> product(A), more(A, V).
more(A, V) --> [plus], !, product(B), {C is A + B}, more(C, V).
more(V, V) --> [].
product(V) --> digit(A), [by], product(B), {V is A * B}.
product(V) --> digit(V).
digit(D) --> [D], {integer(D)}.

%? queens([1,2,3,4], Q)
queens(Ns, Q) :- place(Ns, [], Q).
place([], Q, Q).
place(Ns, A, Q) :- select(N, Ns, R), safe(N, 1, A), place(R, [N|A], Q).
safe(_, _, []).
safe(N, D, [M|T]) :- abs(N - M) =\= D, E is D + 1, safe(N, E, T).

%? unique([a,b,a,c,b], U)
unique([], []).
unique([H|T], U) :- unique(T, V), (has(H, V) -> U = V ; U = [H|V]).
has(X, [X|_]) :- !.
has(X, [_|T]) :- has(X, T).

%? odd_squares([1,2,3,4,5], S)
odd_squares(L, S) :- include(odd, L, O), maplist(square, O, Q), foldl(add, Q, 0, S).
odd(X) :- X mod 2 =:= 1.
square(X, Y) :- Y is X * X.
add(X, A, B) :- B is A + X.

%? slope(x*x+3*x, 2, V)
slope(E, X, V) :- d(E, D), value(D, X, V).
d(x, 1).
d(N, 0) :- number(N).
d(A+B, C+D) :- d(A, C), d(B, D).
d(A*B, C*B+A*D) :- d(A, C), d(B, D).
value(x, X, X).
value(N, _, N) :- number(N).
value(A+B, X, V) :- value(A, X, P), value(B, X, Q), V is P + Q.
value(A*B, X, V) :- value(A, X, P), value(B, X, Q), V is P * Q.

%? cheapest(P, C)
cheapest(P, C) :- setof(D-Q, offer(Q, D), [C-P|_]).
offer(P, C) :- once(stock(P, _)), listed(P, C).
offer(P, C) :- sale(P, D), listed(P, E), C is E - D.
stock(pen, 4).
listed(pen, 5).
listed(ink, 7).
sale(ink, 3).
