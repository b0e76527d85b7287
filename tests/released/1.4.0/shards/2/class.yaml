platform: a folder per student
shard: 2
shards: 2
seed: 7
rubric: 4770811821d356606aaed9fb9279b8964b0cc5269d1615a4aa0d50343b4dcc7d
grader: d86ec607ec87fb9c4684b3a054305d5cd2ea0ee7df0b50ca9ef4a1280fc5be86
roster: b7bf9737bb261626acb92ee91dc04ae305663361d700044e63a2aa60a828caa8
exercises: {div2: 20, dec_to_bin: 0, wide_set: 0, latin_square: 0, sudoku: 0}
students:
  - {place: 1, name: bo, id: "", email: "", late: false, folder: bo, status: graded, score: 20, note: "", number: "", other_id: "", feedback: "", review: ""}
unassigned:
  []
prover: true
format: 1
