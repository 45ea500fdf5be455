reads(Body, Text, Left) :- atom_codes(Text, Codes), phrase(Body, Codes, Rest), atom_codes(Left, Rest).
writes(Body, Text) :- once(phrase(Body, Codes)), atom_codes(Text, Codes).
comma --> ",".
%? reads(eos, '', _), \+ reads(eos, a, _), reads(eol, '\r\na', A), reads(eol, '', _), reads(remainder(R), ab, B) ==> A = a, R = [97,98], B = ''
%? reads(string(S), ab, R) ==> S = [], R = ab ; S = [97], R = b ; S = [97,98], R = ''
%? reads(string_without(",;", S), 'a;b', R) ==> S = [97], R = ';b'
%? reads(blank, '  a', A), reads(blanks, ' \n a', B), reads(white, '\ta', C), reads(whites, ' \na', D) ==> A = ' a', B = a, C = a, D = '\na'
%? reads(blanks_to_nl, '  \n a', A), \+ reads(blanks_to_nl, ' a', _) ==> A = ' a'
%? reads(nonblank(C), ab, _), reads(nonblanks(Cs), 'a+ b', R) ==> C = 97, Cs = [97,43], R = ' b'
%? reads(digit(D), '12', _), reads(digits(Ds), '12a', R), reads(digits(E), a, _) ==> D = 49, Ds = [49,50], R = a, E = []
%? reads(csym(C), '_', _), reads(csyms(Cs), 'a1-', R) ==> C = 95, Cs = [97,49], R = (-)
%? reads(alpha_to_lower(C), 'Q', _), \+ reads(alpha_to_lower(_), '+', _) ==> C = 113
%? reads(integer(A), '-12.5', R), reads(integer(B), '+7', _), \+ reads(integer(_), '-', _), reads(integer(7), '007', _) ==> A = -12, R = '.5', B = 7
%? reads(number(A), '1.5e2x', R), reads(number(B), '3.', S), reads(number(C), '2E-1', _), reads(number(D), '-0.25', _), reads(number(E), '4e', T) ==> A = 150.0, R = x, B = 3, S = '.', C = 0.2, D = -0.25, E = 4, T = e
%? reads(float(F), '3.5', _), \+ reads(float(_), '3', _) ==> F = 3.5
%? reads(prolog_var_name(N), 'Ab_1+', R), \+ reads(prolog_var_name(_), ab, _) ==> N = 'Ab_1', R = (+)
%? writes(( integer(-3), " ", number(1.5), " ", float(2.0), " ", atom(a), xinteger(255) ), T) ==> T = '-3 1.5 2.0 aff'
%? reads(xdigit(W), f, _), reads(xdigits(Ws), '1Ag', _), reads(xinteger(N), ff, _), \+ reads(xinteger(_), g, _) ==> W = 15, Ws = [1,10], N = 255
%? reads(sequence(digit, L), '12', R) ==> L = [49,50], R = '' ; L = [49], R = '2' ; L = [], R = '12'
%? reads(sequence(integer, comma, L), '1,2,3', '') ==> L = [1,2,3]
%? reads(sequence("[", integer, ",", "]", L), '[1,2]x', R), reads(sequence("[", integer, ",", "]", E), '[]', _) ==> L = [1,2], R = x, E = []
%? writes(sequence(integer, comma, [1, 2]), T) ==> T = '1,2'
%? reads(optional(integer(A), { A = 0 }), x, _), reads(optional(integer(B), { B = 0 }), '5', _) ==> A = 0, B = 5
%? writes(foreach(member(_X, [1, 2]), integer(_X)), A), writes(foreach(member(_X, [1, 2]), integer(_X), comma), B) ==> A = '12', B = '1,2'
