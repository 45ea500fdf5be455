% A tokeniser, a parser and an interpreter for a small language, as grammar rules. Answer: 111
run(Steps) :-
    atom_codes('n := 27; steps := 0; while n > 1 do { if n % 2 = 0 then n := n / 2 else n := 3 * n + 1; steps := steps + 1 }', Text),
    phrase(tokens(Tokens), Text), phrase(statements(Program), Tokens),
    execute(Program, [], Store), lookup(steps, Store, Steps).

tokens(Ts) --> [32], !, tokens(Ts).
tokens([T|Ts]) --> token(T), !, tokens(Ts).
tokens([]) --> [].

token(num(N)) --> span(0'0, 0'9, [D|Ds]), { number_codes(N, [D|Ds]) }.
token(Token) --> span(0'a, 0'z, [L|Ls]), { atom_codes(W, [L|Ls]), ( keyword(W) -> Token = W ; Token = id(W) ) }.
token(assign) --> [0':, 0'=].
token(Sign) --> [C], { atom_codes(Sign, [C]) }.

span(Low, High, [C|Cs]) --> [C], { C >= Low, C =< High }, !, span(Low, High, Cs).
span(_, _, []) --> [].

keyword(while). keyword(do). keyword(if). keyword(then). keyword(else).

statements(P) --> statement(S), ( [;] -> statements(R), { P = seq(S, R) } ; { P = S } ).

statement(set(V, E)) --> [id(V), assign], sum(E).
statement(loop(C, S)) --> [while], condition(C), [do], statement(S).
statement(branch(C, A, B)) --> [if], condition(C), [then], statement(A), [else], statement(B).
statement(S) --> ['{'], statements(S), ['}'].

condition(test(R, A, B)) --> sum(A), [R], { R == (>) ; R == (=) }, sum(B).
sum(E) --> product(A), ( [+] -> sum(B), { E = op(+, A, B) } ; { E = A } ).
product(E) --> factor(A), ( [S], { S == (*) ; S == (/) ; S == '%' } -> product(B), { E = op(S, A, B) } ; { E = A } ).
factor(num(N)) --> [num(N)].
factor(id(V)) --> [id(V)].

execute(seq(A, B), S0, S) :- execute(A, S0, S1), execute(B, S1, S).
execute(set(V, E), S0, S) :- value(E, S0, X), store(S0, V, X, S).
execute(branch(C, A, B), S0, S) :- ( holds(C, S0) -> execute(A, S0, S) ; execute(B, S0, S) ).
execute(loop(C, B), S0, S) :- ( holds(C, S0) -> execute(B, S0, S1), execute(loop(C, B), S1, S) ; S = S0 ).

holds(test(R, A, B), S) :- value(A, S, X), value(B, S, Y), ( R == (>) -> X > Y ; X =:= Y ).

value(num(N), _, N).
value(id(V), S, X) :- lookup(V, S, X).
value(op(Sign, A, B), S, Z) :- value(A, S, X), value(B, S, Y), operate(Sign, X, Y, Z).

operate(+, X, Y, Z) :- Z is X+Y.
operate(*, X, Y, Z) :- Z is X*Y.
operate(/, X, Y, Z) :- Z is X//Y.
operate('%', X, Y, Z) :- Z is X mod Y.

lookup(V, [W-Y|S], X) :- ( V == W -> X = Y ; lookup(V, S, X) ).

store([], V, X, [V-X]).
store([W-Y|S0], V, X, S) :- ( V == W -> S = [V-X|S0] ; S = [W-Y|S1], store(S0, V, X, S1) ).
