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

%! merge_options(+New, +Old, -Merged)
%  Merged has the options of New, and those of Old whose names are not in New, as Name(Value) and in the standard order.
merge_options(New, Old, Merged) :-
    append([New, Old], Both), maplist(named_option, Both, Named), sort(1, @<, Named, Firsts), pairs_values(Firsts, Merged).

named_option(Given, Name-Option) :-
    must_be(callable, Given), ( Given = (Name = Value) -> Option =.. [Name, Value] ; Option = Given, functor(Option, Name, _) ).
