<app:problemPage name="notFound"/>
