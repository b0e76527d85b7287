seed: 7
shares: {correctness: 80, coverage: 10, mutants: 10, speed: 0}
exercises:
  bit_value: {enabled: false}
  power2: {enabled: false}
  div2:
    points: 20
    rules: {forbid: [division, builtins, loops], max_operators: 12}
  bin_repl: {enabled: false}
  numb_of_1: {enabled: false}
  set_n: {enabled: false}
