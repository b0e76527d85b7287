"""Classroom 50 runs this in the student's checkout. It builds bitlab, which writes result.json."""

import os
import subprocess
import tempfile
from pathlib import Path

kit = Path(__file__).resolve().parent / "kit"
launcher = kit / "bitlab"

# The build takes the prover if its packages are there, and grading goes on without it if not.
subprocess.run(["bash", str(kit / "scripts" / "install-packages"), "prover"], check=False)

# The platform fixes the names of the results, and bitlab writes over no file of the student's.
for name in ("result.json", "release-body.md", "bitlab.sha256"):
    if os.path.lexists(name):
        os.rename(name, Path(tempfile.mkdtemp(prefix=".handed-in-", dir=".")) / name)

# The job is the student's own and this bundle is public, so a weak sandbox gives nothing away.
os.execvp(
    "bash",
    ["bash", str(launcher), "autograde", "classroom50", ".", "--out", ".", "--allow-weak-isolation"],
)
