package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.CsvOutput;
import dev.wearpath.cli.internal.output.JsonOutput;
import dev.wearpath.cli.internal.output.MarkupOutput;
import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Provenance;
import dev.wearpath.cli.internal.report.Report;
import dev.wearpath.cli.internal.step.Job;
import dev.wearpath.cli.internal.step.Step;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The files of {@code --out}. */
final class ResultFiles {
    private static final String REPORT = "report.html";
    private static final String RESULT = "result.json";
    private static final String STUDY = "study.yaml";

    private ResultFiles() {}

    /** Refuses a folder that won't do before any time is spent on computing. */
    static OutputFolder open(Path folder, Study study) throws IOException {
        OutputFolder files = new OutputFolder(folder, study.inputs());
        for (String name : List.of(REPORT, RESULT, STUDY)) {
            files.place(name);
        }
        return files;
    }

    /** Writes them all, and returns the report's place. */
    static Path write(OutputFolder files, Job job, Step step, Result result, String commandLine) throws IOException {
        Study study = job.study();
        tables(files, "", result);
        for (Table table : step.bulkTables()) {
            files.write(table.key() + ".csv", out -> CsvOutput.write(table, out));
        }
        files.write(RESULT, out -> JsonOutput.write(result, job.seed(), out));

        files.write(STUDY, out -> out.write(step.fill(job.writer()).toYaml(files.path())));

        Provenance provenance = new Provenance(
                Version.number(), job.seed(), commandLine, study.toYaml(), Provenance.checksums(study.inputs()));
        Report report = new Report(study.title(), step.sections(study), result.allNotes(), provenance);
        files.write(REPORT, out -> out.write(report.html()));
        files.commit();
        return files.place(REPORT);
    }

    private static void tables(OutputFolder files, String prefix, Result result) throws IOException {
        for (Table table : result.dataTables()) {
            files.write(prefix + table.key() + ".csv", out -> CsvOutput.write(table, out));
            files.write(prefix + table.key() + ".md", out -> out.write(MarkupOutput.markdown(table)));
            files.write(prefix + table.key() + ".tex", out -> out.write(MarkupOutput.latex(table)));
        }
        for (Result part : result.parts()) {
            tables(files, prefix + part.key() + "-", part);
        }
    }
}
