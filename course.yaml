# The stock course and its rubric. To change it without editing this file, put what differs in a
# file of your own and pass it with --rubric. docs/rubric.md describes every key.
format: 1
seed: 1

# shares, rules, limits and speed_bands hold for every exercise that does not set its own.
shares: {correctness: 70, coverage: 10, mutants: 10, speed: 10}

rules:
  require_bitwise: true
  forbid: [division, assembly, builtins, bit_header, bitset, cmath, div_functions, to_chars,
           printf_binary]

limits:
  call_seconds: 0.5
  average_call_microseconds: 100
  test_seconds: 3
  compile_seconds: 8
  memory_megabytes: 512

speed_bands:
  - {ratio: 3, spare: 35, percent: 100}
  - {ratio: 15, spare: 150, percent: 50}
  - {ratio: 100, spare: 1000, percent: 25}

exercises:
  bit_value: {points: 10}
  power2: {points: 10}
  div2: {points: 15}
  bin_repl:
    points: 15
    limits: {average_call_microseconds: 400}
    # Printing a digit as a number, or with printf, costs several times what a character does.
    speed_bands:
      - {ratio: 12, spare: 4000, percent: 100}
      - {ratio: 40, spare: 10000, percent: 50}
      - {ratio: 150, spare: 40000, percent: 25}
  numb_of_1: {points: 15}
  set_n:
    points: 35
    rules:
      forbid: [division, assembly, builtins, bit_header, bitset, cmath, div_functions, to_chars,
               printf_binary, containers]

  # No points: these are graded and reported, but lie outside the total.
  dec_to_bin:
    points: 0
    limits: {average_call_microseconds: 400}
    speed_bands:
      - {ratio: 12, spare: 4000, percent: 100}
      - {ratio: 40, spare: 10000, percent: 50}
      - {ratio: 150, spare: 40000, percent: 25}
  wide_set:
    points: 0
    rules: {require_bitwise: false, forbid: []}
    limits: {average_call_microseconds: 400, test_seconds: 8}
    speed_bands:
      - {ratio: 3, spare: 300, percent: 100}
      - {ratio: 10, spare: 1000, percent: 50}
      - {ratio: 100, spare: 4000, percent: 25}
  latin_square: &grid_solver
    points: 0
    rules: {require_bitwise: false, forbid: []}
    limits: {call_seconds: 1, average_call_microseconds: 100000}
    speed_bands:
      - {ratio: 8, spare: 0, percent: 100}
      - {ratio: 25, spare: 0, percent: 50}
      - {ratio: 200, spare: 0, percent: 25}
  sudoku: *grid_solver
