<jsp:forward page="/start.do"/>
