% Naive reverse: list cells and deterministic calls. Answer: 60
run(First) :- upto(60, [], List), backwards(List, [First|_]).

upto(N, Tail, List) :- ( N =:= 0 -> List = Tail ; M is N-1, upto(M, [N|Tail], List) ).

backwards([], []).
backwards([X|Xs], Reversed) :- backwards(Xs, Front), join(Front, [X], Reversed).

join([], Back, Back).
join([X|Front], Back, [X|Whole]) :- join(Front, Back, Whole).
