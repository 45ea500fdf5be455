% A sequent prover shows that 4 pigeons do not fit in 3 holes, though 3 do. Answer: yes-no
run(Four-Three) :- verdict(4, 3, Four), verdict(3, 3, Three).

verdict(Pigeons, Holes, Verdict) :-
    findall(Somewhere, ( between(1, Pigeons, P), findall(in(P, H), between(1, Holes, H), Ins), joined(Ins, or, Somewhere) ), Housed),
    findall(and(in(P, H), in(Q, H)), ( between(1, Holes, H), between(1, Pigeons, P), between(1, Pigeons, Q), P < Q ), Clashes),
    ( follows(Housed, Clashes, [], []) -> Verdict = yes ; Verdict = no ).

joined([F], _, F) :- !.
joined([F|Fs], Name, Whole) :- Whole =.. [Name, F, Rest], joined(Fs, Name, Rest).

follows([F|Left], Right, True, False) :- assume(F, Left, Right, True, False).
follows([], [F|Right], True, False) :- deny(F, Right, True, False).

assume(and(A, B), Left, Right, True, False) :- follows([A, B|Left], Right, True, False).
assume(or(A, B), Left, Right, True, False) :- assume(A, Left, Right, True, False), assume(B, Left, Right, True, False).
assume(in(P, H), Left, Right, True, False) :- ( memberchk(in(P, H), False) -> true ; follows(Left, Right, [in(P, H)|True], False) ).

deny(or(A, B), Right, True, False) :- follows([], [A, B|Right], True, False).
deny(and(A, B), Right, True, False) :-
    (   ( \+ memberchk(A, True) ; \+ memberchk(B, True) )
    ->  follows([], Right, True, [A, B|False])
    ;   deny(A, Right, True, False), deny(B, Right, True, False)
    ).
deny(in(P, H), Right, True, False) :- ( memberchk(in(P, H), True) -> true ; follows([], Right, True, [in(P, H)|False]) ).
