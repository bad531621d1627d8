"""Wearpath from Python. It needs JPype, and the jar of 'mvn package':

    python3 examples/python/test_jpype.py
"""
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import jpype

HERE = Path(__file__).resolve().parent
JAR = HERE.parents[1] / "cli/target/wearpath.jar"
STUDY = HERE.parent / "tutorial/seals.yaml"


def run(*words):
    return subprocess.run([str(word) for word in words], capture_output=True, text=True, check=True)


class FromPython(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        jpype.startJVM(classpath=[str(JAR), "/usr/share/java/org.jpype.jar"], convertStrings=True)
        cls.wearpath = jpype.JPackage("dev").wearpath
        cls.study = cls.wearpath.study.Study.read(jpype.java.nio.file.Path.of(str(STUDY)))

    def test_the_example_gives_what_the_command_does(self):
        command = json.loads(run("java", "-jar", JAR, "fit", STUDY, "--json").stdout)
        with tempfile.TemporaryDirectory() as folder:
            example = run(sys.executable, HERE / "study_to_report.py", JAR, STUDY, folder)
            self.assertEqual(command, json.loads(Path(folder, "result.json").read_text(encoding="utf-8")))
            self.assertIn("10% of units fail within", Path(folder, "report.html").read_text(encoding="utf-8"))
        printed = dict(line.split() for line in example.stdout.splitlines()[:-1])
        self.assertEqual({row["name"]: row["value"] for row in command["estimates"]},
                         {name: float(value) for name, value in printed.items()})
        self.assertIn("Finding intervals: 1 of 1", example.stderr)

    def test_an_interrupt_cancels(self):
        caller = jpype.java.lang.Thread.currentThread()
        long_study = self.study.with_("validate.replicates=100000000")
        analysis = self.wearpath.analysis.Analysis.of(long_study).progress(lambda task, done, total: caller.interrupt())
        with self.assertRaises(jpype.java.util.concurrent.CancellationException):
            analysis.validate()
        jpype.java.lang.Thread.interrupted()

    def test_bad_input_is_an_exception_with_its_place(self):
        with self.assertRaises(self.wearpath.InvalidInputException) as refusal:
            self.wearpath.analysis.Analysis.of(self.study).tree()
        self.assertIn("seals.yaml", refusal.exception.problems().get(0).place())


if __name__ == "__main__":
    unittest.main()
