% Longest Collatz chain, remembered in the clause database with a counter beside it. Answer: 179
:- dynamic(known/2).
:- dynamic(longest/1).

run(Best) :-
    retractall(known(_, _)), assertz(known(1, 1)), assertz(longest(0)),
    ( between(1, 1000, N), chain(N, Length), retract(longest(Old)), New is max(Old, Length), assertz(longest(New)), fail ; true ),
    retract(longest(Best)).

chain(N, Length) :- known(N, Length), !.
chain(N, Length) :- ( N mod 2 =:= 0 -> M is N//2 ; M is 3*N+1 ), chain(M, Rest), Length is Rest+1, assertz(known(N, Length)).
