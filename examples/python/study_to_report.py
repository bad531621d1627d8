"""Fits a study inside Python, through JPype, and writes its report.

    python3 examples/python/study_to_report.py JAR STUDY FOLDER

JAR is cli/target/wearpath.jar in a checkout, or lib/wearpath.jar in the archive.
"""
import sys

import jpype
import jpype.imports

jar, study, folder = sys.argv[1:]
# Debian keeps JPype's own jar apart. Elsewhere that entry is passed over.
jpype.startJVM(classpath=[jar, "/usr/share/java/org.jpype.jar"], convertStrings=True)

from dev.wearpath.analysis import Analysis
from dev.wearpath.report import Report
from dev.wearpath.study import Study
from java.nio.file import Path

analysis = Analysis.of(Study.read(Path.of(study))).progress(
    lambda task, done, total: print(f"{task}: {done} of {total}", file=sys.stderr))
fit = analysis.fit()
page = Report.of(analysis.withCharts(fit)).writeTo(Path.of(folder))

for row in fit.estimates().rows():
    print(row.name(), row.value())
print("The report is", page)
