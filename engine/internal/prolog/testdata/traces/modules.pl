:- module(tall, [height/1]).
height(H) :- findall(B, base(B), [H]).
base(90).
:- module(wide, [width/1]).
width(W) :- base(B), twice(B, W).
base(4).
twice(X, Y) :- Y is 2*X.
%? height(H), width(W) @ 8
%? wide:base(5)
