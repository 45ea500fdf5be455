%? writef('%5l|%5r|%5c|%2L|', [a, b, c, long]) ==> «a    |    b|  c  |long|» ; true
%? writef('%r%n %q %t%f', [ab, 2, 33, 'A', 'B']) ==> «abab! 'A' 'B'» ; true
%? writef('\\65\\\\66 \\\\ \\% \\q\\l') ==> «AB \ % \q⏎» ; true
%? writef('%w %w 5%', [a]) ==> «a %w 5%» ; true
%? swritef(A, '%w\\t', [1]), swritef(B, 'b') ==> A = '1\t', B = b
