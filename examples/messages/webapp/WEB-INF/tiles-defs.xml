<?xml version="1.0" encoding="UTF-8"?>
<tiles-definitions>
  <definition name=".layout" path="/WEB-INF/pages/layout.jsp"/>

  <definition name=".list" extends=".layout">
    <put name="titleKey" value="list.title"/>
    <put name="content" value="/WEB-INF/pages/list.jsp"/>
  </definition>
  <definition name=".view" extends=".layout">
    <put name="titleKey" value="view.title"/>
    <put name="content" value="/WEB-INF/pages/view.jsp"/>
  </definition>
  <definition name=".editor" extends=".layout">
    <put name="titleKey" value="editor.title"/>
    <put name="content" value="/WEB-INF/pages/editor.jsp"/>
  </definition>
</tiles-definitions>
