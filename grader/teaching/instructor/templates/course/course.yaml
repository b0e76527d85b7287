# This course's exercises and its rubric. The engine's docs/rubric.md describes every key.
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

# bitlab new adds to this list, so keep it last.
exercises:
