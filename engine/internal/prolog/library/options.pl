% Lists of options.

%! option(?Option, +Options)
%! option(?Option, +Options, +Default)
%! select_option(?Option, +Options, -Rest)
%! select_option(?Option, +Options, -Rest, +Default)
%  Option is the first of Options with its name, where each is Name(Value) or Name = Value. If there is none, its value
%  is Default. For example, option(depth(D), [depth(3)], 10).
option(Option, Options) :- select_option(Option, Options, _).
option(Option, Options, Default) :- select_option(Option, Options, _, Default).
select_option(Option, Options, Rest) :- first_option(Option, Options, Found, Rest), Option = Found.
select_option(Option, Options, Rest, Default) :-
    ( first_option(Option, Options, Found, Others) -> Option = Found, Rest = Others ; arg(1, Option, Default), Rest = Options ).

first_option(Option, Options, Found, Rest) :-
    must_be(callable, Option), '$list'(Options), functor(Option, Name, Arity), functor(Found, Name, Arity),
    ( selectchk(Found, Options, Others) -> true ; Arity =:= 1, arg(1, Found, Value), selectchk(Name = Value, Options, Others) ),
    Rest = Others.
