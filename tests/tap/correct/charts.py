"""Charts, through com.sun.star.chart and com.sun.star.chart2."""

from com.sun.star.awt import Gradient, Point, Rectangle
from com.sun.star.chart import ChartDataCaption, ChartSymbolType
from com.sun.star.chart.ChartDataRowSource import ROWS
from com.sun.star.chart.ChartLegendPosition import BOTTOM
from com.sun.star.chart2 import DataPointLabel
from com.sun.star.chart2.LegendPosition import PAGE_START
from com.sun.star.drawing.FillStyle import GRADIENT, SOLID

from .given import FONT, SALES, add_shape, put_all, set_all

CHART = "12dcae26-281f-416f-a234-c3086127382e"


def _type(chart):
    return chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0]


def _change(chart, kind):
    chart.Diagram = chart.createInstance(f"com.sun.star.chart.{kind}Diagram")
    assert chart.Diagram.DiagramType.endswith(kind + "Diagram")
    return chart.Diagram


def sets_the_fonts_of_titles_axes_and_the_legend(chart):
    chart.HasMainTitle = chart.HasLegend = True
    chart.Title.String = "Sales"
    chart.Diagram.HasYAxisTitle = True
    chart.Diagram.YAxisTitle.String = "Units"
    for part in chart.Title, chart.Diagram.YAxisTitle, chart.Diagram.XAxis, chart.Legend:
        set_all(part, CharHeight=11.5, CharHeightAsian=11.0, CharHeightComplex=9, CharWeight=150.0)
        put_all(part, **FONT)
    set_all(chart.Legend, Alignment=BOTTOM)


def colours_and_labels_rows_and_points(chart):
    row = chart.Diagram.getDataRowProperties(0)
    row.setPropertyValue("Color", 0xFF0000)
    set_all(row, DataCaption=ChartDataCaption.VALUE, CharHeight=8.0)
    set_all(chart.Diagram.getDataPointProperties(1, 1), FillColor=0x00FF00)
    put_all(row, **FONT)
    assert row.FillColor == 0xFF0000


def scales_an_axis_with_ints_and_floats(chart):
    axis = chart.Diagram.YAxis
    set_all(axis, Max=12, AutoMax=False, AutoMin=False, Min=0.5, StepMain=2, TextRotation=4500)
    put_all(axis, Max=20, Min=0, StepMain=2.5)
    set_all(chart.Diagram, HasYAxisGrid=False, HasSecondaryYAxis=True)
    set_all(chart.Diagram.getDataRowProperties(1), Axis=4)


def fills_the_wall_and_stacks_bars(chart):
    set_all(chart.Diagram.Wall, FillColor=0xEEEEEE, FillStyle=SOLID)
    set_all(chart.Diagram, Vertical=True, Stacked=True, DataRowSource=ROWS)
    chart.Legend.Position = Point(100, 100)


def turns_columns_into_lines_and_then_a_pie(chart):
    chart.lockControllers()
    set_all(_change(chart, "Line"), SplineType=1, SymbolType=ChartSymbolType.NONE)
    row = chart.Diagram.getDataRowProperties(0)
    row.setPropertyValue("Color", 0x0000FF)
    set_all(row, LineWidth=80)
    set_all(_change(chart, "Pie"), StartingAngle=45)
    set_all(chart.Diagram.getDataPointProperties(0, 0), SegmentOffset=20)
    chart.unlockControllers()


def styles_a_series_with_chart2(chart):
    series = _type(chart).DataSeries[0]
    set_all(series, Color=0x336699, Transparency=20, CharHeight=9.0, CharWeight=150.0)
    series.Label = DataPointLabel(ShowNumber=True)
    set_all(series.getDataPointByIndex(2), Color=0xFF9900)
    chart.HasLegend = True
    set_all(chart.FirstDiagram.Legend, AnchorPosition=PAGE_START, CharHeight=7.5)
    _type(chart).GapwidthSequence = (50, 50)
    assert series.Label.ShowNumber and _type(chart).GapwidthSequence == (50, 50)


def titles_and_scales_an_axis_with_chart2(office, chart):
    words = office.create("com.sun.star.chart2.FormattedString")
    set_all(words, String="Units", CharHeight=14.0, CharWeight=150.0)
    put_all(words, **FONT)
    title = office.create("com.sun.star.chart2.Title")
    title.Text = (words,)
    set_all(title, TextRotation=90)
    axis = chart.FirstDiagram.CoordinateSystems[0].getAxisByDimension(1, 0)
    axis.TitleObject = title
    scale = axis.ScaleData
    scale.Minimum, scale.Maximum, scale.Origin = 0, 20.0, None
    axis.ScaleData = scale
    put_all(axis, **FONT)
    assert chart.Diagram.YAxis.Max == 20 and chart.Diagram.YAxisTitle.String == "Units"


def adds_a_trend_line_and_a_named_gradient(office, chart):
    series = _type(chart).DataSeries[1]
    curve = office.create("com.sun.star.chart2.LinearRegressionCurve")
    series.addRegressionCurve(curve)
    curve.EquationProperties.ShowEquation = True
    chart.createInstance("com.sun.star.drawing.GradientTable").insertByName(
        "Sky", Gradient(StartColor=0xFFFFFF, EndColor=255, StartIntensity=100, EndIntensity=100))
    set_all(chart.PageBackground, FillGradientName="Sky", FillStyle=GRADIENT)
    assert series.RegressionCurves[0].EquationProperties.ShowEquation


def applies_a_template_and_adds_a_series(office, chart):
    template = chart.ChartTypeManager.createInstance("com.sun.star.chart2.template.Area")
    template.changeDiagram(chart.FirstDiagram)
    source = _type(chart).DataSeries[0].DataSequences[0].Values.SourceRangeRepresentation
    values = chart.DataProvider.createDataSequenceByRangeRepresentation(source)
    values.Role = "values-y"
    labelled = office.create("com.sun.star.chart2.data.LabeledDataSequence")
    labelled.Values = values
    series = office.create("com.sun.star.chart2.DataSeries")
    series.setData((labelled,))
    _type(chart).addDataSeries(series)
    assert _type(chart).ChartType.endswith("AreaChartType") and len(_type(chart).DataSeries) == 3


def gives_a_chart_in_a_text_its_own_data(writer, cursor):
    frame = writer.createInstance("com.sun.star.text.TextEmbeddedObject")
    frame.CLSID = CHART
    writer.Text.insertTextContent(cursor.End, frame, False)
    data = frame.Model.Data
    data.setData(((1, 2.5), (3, data.getNotANumber())))
    data.RowDescriptions = ("Jan", "Feb")
    assert frame.Model.Data.Data[0] == (1, 2.5)


def gives_a_chart_on_a_slide_its_own_data(impress, slide):
    frame = add_shape(impress, slide, "OLE2", width=12000, height=8000)
    frame.CLSID = CHART
    frame.Model.Data.Data = ((1, 2), (3, 4.5))
    assert frame.Model.Data.Data[1] == (3, 4.5)


def reuses_the_name_of_a_removed_chart(sheet):
    sheet["A1:C4"].DataArray = SALES
    for cells in "A1:B4", "A1:C4":
        if sheet.Charts.hasByName("Plot"):
            sheet.Charts.removeByName("Plot")
        sheet.Charts.addNewByName(
            "Plot", Rectangle(0, 0, 8000, 6000), (sheet[cells].RangeAddress,), True, True)
    assert sheet.Charts["Plot"].Ranges[0].EndColumn == 2
    sheet.Charts.removeByName("Plot")
