import sys

import uno
from com.sun.star.beans import PropertyValue


def options(**entries):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in entries.items())


port, url = sys.argv[1:]
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
office = resolver.resolve(f"uno:socket,host=localhost,port={port};urp;StarOffice.ServiceManager")
desktop = office.createInstance("com.sun.star.frame.Desktop")
document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, options(Hidden=True))
document.Sheets.getByIndex(0).getCellRangeByName("A1:B1").setDataArray((("Total", 42),))
data = uno.Any("[]com.sun.star.beans.PropertyValue",
               options(EncryptFile=True, DocumentOpenPassword=1234))
document.storeToURL(url, options(FilterName="calc_pdf_Export", FilterData=data))
document.close(True)
