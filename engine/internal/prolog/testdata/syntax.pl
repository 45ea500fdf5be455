:- op(700, xfx, [likes, любит]).
:- op(200, xf, !).
:- op(300, fy, neg).
:- op(500, xfy, &).

'Zoë' likes čaj.
кот любит 魚.
%? Who likes Što ==> Who = 'Zoë', Što = čaj
%? Кто любит X ==> Кто = кот, X = 魚
%? X = नमस्ते, atom_length(X, N) ==> X = नमस्ते, N = 6
%? X = (a ∧ b) ==> raises error(syntax_error(…

%? X = [0'a, 0''', 0' , 0'\n, 0b11, 0o17, 0xfF, 36'z] ==> X = [97,39,32,10,3,15,255,35]
%? X = [1.5e3, 1.0E-7, 1.0e15, 0.1, -0.0] ==> X = [1500.0,1.0e-7,1.0e+15,0.1,-0.0]
%? X = 'a\x41\\101\''\u00e9\t\\' ==> X = 'aAA\'é\t\\'
%? X = "ab", Y = `c`, Z = "" ==> X = [97,98], Y = [99], Z = []
%? X = [a|[b, c|[]]], Y = '.'(a, b), Z = '[]' ==> X = [a,b,c], Y = [a|b], Z = []
%? X = {a, b}, X = {}(Y) ==> X = {a,b}, Y = (a,b)
%? X = /* a comment */ f(a) % and another ==> X = f(a)
%? integer(-1), integer(- 1), compound(-(1)), 2-1 = -(2, 1) ==> true

%? write_canonical(1-2-3), write_canonical(2^3^4) ==> «-(-(1,2),3)^(2,^(3,4))» ; true
%? write_canonical((a :- b, c ; d -> e)) ==> «:-(a,;(','(b,c),->(d,e)))» ; true
%? write_canonical(t(neg neg a, 3!, - = -, \+ (a, b), -(-), f(+, -), [a])) ==> «t(neg(neg(a)),!(3),=(-,-),\+(','(a,b)),-(-),f(+,-),'.'(a,[]))» ; true
%? writeq([1-(2-3), (1+2)*3, -(1), -(-(1)), -(-1), -(a), -(-(a)), 1-(-1), -(2^2), (-(2))^2]) ==> «[1-(2-3),(1+2)*3,- (1),- - (1),- -1,-a,- -a,1- -1,- (2^2),(- (2))^2]» ; true
%? writeq([a likes b, neg (a, b), neg(a, b), 1 mod 2, (a, b), f((a :- b)), (+)/2, [+], (1 & 2) + 3]) ==> «[a likes b,neg (a,b),neg(a,b),1 mod 2,(a,b),f((a:-b)),(+)/2,[+],(1&2)+3]» ; true
%? writeq(['', 'a b', 'A', [], {}, ',', '|', ;, '.', '/*', '\n', a= \+b]) ==> «['','a b','A',[],{},',','|',;,'.','/*','\n',a=(\+b)]» ; true
%? write(['A b', '$VAR'(27)]), write_canonical('$VAR'(1)) ==> «[A b,B1]'$VAR'(1)» ; true
%? write_term([1,2,3,4,5,6], [max_depth(4)]), write_term(1+'A', [ignore_ops(true), quoted(true)]) ==> «[1,2,3,4|...]+(1,'A')» ; true
%? write_term(a, [colour(red)]) ==> raises error(domain_error(write_option,colour(red)),write_term/2)

%? f(a ==> raises error(syntax_error(…
%? a = b = c ==> raises error(syntax_error(…
%? f(a :- b) ==> raises error(syntax_error(…
%? [a|b|c] = _ ==> raises error(syntax_error(…
%? X = 1.0e999 ==> raises error(syntax_error(…
%? true. true ==> raises error(syntax_error(…

%? current_op(P, T, -) ==> P = 200, T = fy ; P = 500, T = yfx
%? op(0, xfy, &), current_op(_, _, &) ==> false
%? op(1201, xfx, a) ==> raises error(domain_error(operator_priority,1201),op/3)
%? op(1, yfy, a) ==> raises error(domain_error(operator_specifier,yfy),op/3)
%? op(1, xfx, [a, ',']) ==> raises error(permission_error(modify,operator,','),op/3)
%? op(1, xf, +) ==> raises error(permission_error(create,operator,+),op/3)
%? current_op(_, 0, _) ==> raises error(domain_error(operator_specifier,0),current_op/3)
%? set_prolog_flag(double_quotes, chars) ==> true
%? X = "ab", current_prolog_flag(double_quotes, F) ==> X = [a,b], F = chars
%? set_prolog_flag(bounded, true) ==> raises error(permission_error(modify,flag,bounded),…
%? set_prolog_flag(unknown, maybe) ==> raises error(domain_error(flag_value,unknown+maybe),…
%? current_prolog_flag(colour, _) ==> raises error(domain_error(prolog_flag,colour),…

%? format("~w ~q ~a ~s~n", ['A b', 'A b', 'A b', "xy"]) ==> «A b 'A b' A b xy⏎» ; true
%? format("~d ~2d ~D ~2f ~8r ~c~~~n", [7, -5, 1234567, 2, 64, 65]) ==> «7 -0.05 1,234,567 2.00 100 A~⏎» ; true
%? format("~w~t~5|~t~w~5+~`-t~13|~n", [ab, cd]) ==> «ab      cd---⏎» ; true
%? format("~w ~w", one) ==> raises error(format('not enough arguments'),format/2)
%? format("~d", [a]) ==> raises error(type_error(integer,a),format/2)
%? tab(2), put_char(x), writeln(y), print('Z') ==> «  xy⏎'Z'» ; true
%? set_prolog_flag(double_quotes, codes), op(100, xf, '') ==> true
%? X = 0'', X =.. L ==> X = 0 '', L = ['',0]
