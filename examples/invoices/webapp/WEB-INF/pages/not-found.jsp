<section class="card narrow stack">
  <h1><bean:message key="problem.notFound.title"/></h1>
  <html:errors name="reason" element="p"/>
  <html:link forward="home" styleClass="button"><bean:message key="problem.home"/></html:link>
</section>
