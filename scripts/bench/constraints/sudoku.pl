% Arto Inkala's sudoku of 2012, which propagation alone does not solve. Answer: [8,1,2,7,5,3,6,4,9]
:- use_module(library(clpfd)).

run(Top) :-
    Rows = [[8,_,_,_,_,_,_,_,_], [_,_,3,6,_,_,_,_,_], [_,7,_,_,9,_,2,_,_],
            [_,5,_,_,_,7,_,_,_], [_,_,_,_,4,5,7,_,_], [_,_,_,1,_,_,_,3,_],
            [_,_,1,_,_,_,_,6,8], [_,_,8,5,_,_,_,1,_], [_,9,_,_,_,_,4,_,_]],
    append(Rows, Cells), Cells ins 1..9,
    transpose(Rows, Columns), bands(Rows, Squares),
    maplist(all_distinct, Rows), maplist(all_distinct, Columns), maplist(all_distinct, Squares),
    labeling([ff], Cells),
    Rows = [Top|_].

bands([], []).
bands([A, B, C|Rows], Squares) :- squares(A, B, C, Squares, Rest), bands(Rows, Rest).

squares([], [], [], Rest, Rest).
squares([A,B,C|Top], [D,E,F|Middle], [G,H,I|Bottom], [[A,B,C,D,E,F,G,H,I]|Squares], Rest) :- squares(Top, Middle, Bottom, Squares, Rest).
