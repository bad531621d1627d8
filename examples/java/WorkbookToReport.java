import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.FitResult;
import dev.wearpath.report.Report;
import dev.wearpath.study.Study;
import java.nio.file.Path;
import java.util.List;

/** From a lab's workbook, such as examples/tutorial/seals.xlsx, to a report in a folder. */
public class WorkbookToReport {
    public static void main(String[] arguments) {
        Path workbook = Path.of(arguments[0]);
        Path folder = Path.of(arguments[1]);

        var settings = List.of("time_unit=hour", "stresses.temperature.use=50", "indicators.compression.threshold=25");
        Analysis analysis = Analysis.of(Study.ofTable(workbook, settings))
                .progress((task, done, total) -> System.err.println(task + ": " + done + " of " + total));
        FitResult fit = analysis.fit();
        Path page = Report.of(analysis.withCharts(fit)).writeTo(folder);

        System.out.println("B10 " + Math.round(fit.estimates().get("B10").value()));
        fit.notes().forEach(System.out::println);
        System.out.println("The report is " + page);
    }
}
