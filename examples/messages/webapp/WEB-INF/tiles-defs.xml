<?xml version="1.0" encoding="UTF-8"?>
<tiles-definitions>
  <definition name=".layout" path="/WEB-INF/pages/layout.jsp">
    <put name="section" value="list"/>
  </definition>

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
  <definition name=".send" extends=".layout">
    <put name="titleKey" value="send.title"/>
    <put name="content" value="/WEB-INF/pages/send.jsp"/>
  </definition>

  <definition name=".customers" extends=".layout">
    <put name="section" value="customers"/>
    <put name="titleKey" value="customers.title"/>
    <put name="content" value="/WEB-INF/pages/customers.jsp"/>
  </definition>
  <definition name=".replies" extends=".layout">
    <put name="section" value="replies"/>
    <put name="titleKey" value="replies.title"/>
    <put name="content" value="/WEB-INF/pages/replies.jsp"/>
  </definition>
  <definition name=".reply" extends=".layout">
    <put name="section" value="replies"/>
    <put name="titleKey" value="reply.title"/>
    <put name="content" value="/WEB-INF/pages/reply.jsp"/>
  </definition>
  <definition name=".archive" extends=".layout">
    <put name="section" value="archive"/>
    <put name="titleKey" value="archive.title"/>
    <put name="content" value="/WEB-INF/pages/archive.jsp"/>
  </definition>
  <definition name=".archived" extends=".layout">
    <put name="section" value="archive"/>
    <put name="titleKey" value="archived.title"/>
    <put name="content" value="/WEB-INF/pages/archived.jsp"/>
  </definition>
</tiles-definitions>
