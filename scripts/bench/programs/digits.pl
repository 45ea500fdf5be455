% A sum in letters, by generate and test: deep backtracking. Answer: 7
run(Count) :- findall(T-W-O, two_and_two(T, W, O), All), length(All, Count).

two_and_two(T, W, O) :-
    draw(O, [0,1,2,3,4,5,6,7,8,9], A), draw(W, A, B), draw(T, B, C), T > 0,
    draw(F, C, D), F > 0, draw(U, D, E), draw(R, E, _),
    2*(100*T + 10*W + O) =:= 1000*F + 100*O + 10*U + R.

draw(X, [X|Xs], Xs).
draw(X, [Y|Xs], [Y|Ys]) :- draw(X, Xs, Ys).
